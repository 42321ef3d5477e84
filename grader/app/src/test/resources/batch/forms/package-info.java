package homework;
