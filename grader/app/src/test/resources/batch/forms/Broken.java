public class Broken {
  int unfinished = ;
