import java.util.Map;
import org.syncgrade.api.Counter;

// Each line doubles the size of a type that the compiler has to infer.
public class MyCounter implements Counter {
  static <T> Map<T, T> pair(T a, T b) { return null; }

  public void increment() {}

  public void decrement() {}

  public int get() {
    var a0 = pair(1, "x");
    var a1 = pair(a0, a0);
    var a2 = pair(a1, a1);
    var a3 = pair(a2, a2);
    var a4 = pair(a3, a3);
    var a5 = pair(a4, a4);
    var a6 = pair(a5, a5);
    var a7 = pair(a6, a6);
    var a8 = pair(a7, a7);
    var a9 = pair(a8, a8);
    var a10 = pair(a9, a9);
    var a11 = pair(a10, a10);
    var a12 = pair(a11, a11);
    var a13 = pair(a12, a12);
    var a14 = pair(a13, a13);
    var a15 = pair(a14, a14);
    var a16 = pair(a15, a15);
    var a17 = pair(a16, a16);
    var a18 = pair(a17, a17);
    var a19 = pair(a18, a18);
    var a20 = pair(a19, a19);
    var a21 = pair(a20, a20);
    var a22 = pair(a21, a21);
    var a23 = pair(a22, a22);
    var a24 = pair(a23, a23);
    var a25 = pair(a24, a24);
    var a26 = pair(a25, a25);
    var a27 = pair(a26, a26);
    var a28 = pair(a27, a27);
    var a29 = pair(a28, a28);
    var a30 = pair(a29, a29);
    var a31 = pair(a30, a30);
    var a32 = pair(a31, a31);
    var a33 = pair(a32, a32);
    var a34 = pair(a33, a33);
    var a35 = pair(a34, a34);
    var a36 = pair(a35, a35);
    var a37 = pair(a36, a36);
    var a38 = pair(a37, a37);
    var a39 = pair(a38, a38);
    var a40 = pair(a39, a39);
    return a40.size();
  }
}
