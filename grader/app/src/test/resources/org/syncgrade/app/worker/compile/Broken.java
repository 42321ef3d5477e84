class Broken {
  void unfinished( {
