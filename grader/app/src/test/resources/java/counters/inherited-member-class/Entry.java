class Entry {
  int unfinished = "";
}
