<?xml version="1.0" encoding="utf-8"?>
<browserconfig><msapplication><tile><square150x150logo src="/mstile-150.png?v=HASH"/><TileColor>#e8482b</TileColor></tile></msapplication></browserconfig>
