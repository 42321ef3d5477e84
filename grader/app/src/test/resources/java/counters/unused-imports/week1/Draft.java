package week1;

public class Draft {
  int unfinished = "";
}
