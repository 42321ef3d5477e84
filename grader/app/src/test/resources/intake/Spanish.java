import org.syncgrade.api.Counter;

// La sección crítica va protegida.
public class Contador implements Counter {
  private int tamaño;

  public synchronized void increment() {
    tamaño++;
  }

  public synchronized void decrement() {
    tamaño--;
  }

  public synchronized int get() {
    return tamaño;
  }
}
