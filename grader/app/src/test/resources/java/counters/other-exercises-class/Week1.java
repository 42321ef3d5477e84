class Random {}

public class Week1 {}
