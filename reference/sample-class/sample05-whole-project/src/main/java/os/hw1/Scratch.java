package os.hw1;

public class Scratch {
    // TODO finish this
    void roundRobin(int quantum
}
