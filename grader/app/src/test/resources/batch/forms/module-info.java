module homework {}
