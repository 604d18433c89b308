package uturn.engine;

import uturn.model.Weight;

/** What happens at one vertex: its weight, and a number that says which output was taken. */
record EdgeLabel(Weight weight, int choice) {}
