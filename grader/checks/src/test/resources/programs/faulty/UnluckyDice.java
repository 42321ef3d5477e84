// finds: exception
import java.util.Random;

public class UnluckyDice {
  public static void main(String[] args) {
    Random dice = new Random();
    int sum = 0;
    for (int i = 0; i < 4; i++) sum += dice.nextInt(1, 7);
    assert sum < 24;
  }
}
