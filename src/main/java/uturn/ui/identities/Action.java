package uturn.ui.identities;

/** What a button or an item of a menu says and does. */
public record Action(String text, Runnable run) {}
