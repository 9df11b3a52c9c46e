package app;

import dev.wordprint.wordlists.Wordlist;

/** Gives the class BirdsWordlist. */
@Wordlist("birds.txt")
public interface Birds {}
