package uturn.ui.identities;

/** What a button or an item of a menu says and does. */
record Action(String text, Runnable run) {}
