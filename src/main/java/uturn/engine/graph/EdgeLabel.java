package uturn.engine.graph;

import uturn.model.weight.Weight;

/** What happens at one vertex: its weight, and a number that says which output was taken. */
public record EdgeLabel(Weight weight, int choice) {}
