interface IdLock {
  void lock(int id);

  void unlock(int id);
}
