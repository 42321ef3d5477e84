int total;

void main() throws InterruptedException {
  var pool = new ArrayList<Thread>();
  for (int i = 0; i < 2; i++) pool.add(new Thread(() -> total++));
  pool.forEach(Thread::start);
  for (var thread : pool) thread.join();
  IO.println(total);
}
