"""What the whole program needs of the computer: safe writes, the user's folder, the log and the language."""
