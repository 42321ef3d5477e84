module homework {
  requires org.syncgrade.api;
}
