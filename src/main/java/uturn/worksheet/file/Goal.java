package uturn.worksheet.file;

/** Something that a task can ask the reader to reach. Each takes one text, and {@code Goals} says when it is met. */
public enum Goal {
    BOUNDARY("boundary", "A boundary where", "mu = startmu and states = 1"),
    STATE("state", "A state", "other, heaviest, its index, or pins such as 2,0=1"),
    VIEW("view", "A view or a statement", "gallery, proof, histogram, braid, …"),
    STEP("step", "A step or a page", "counted from 0"),
    CLAIM("claim", "A true claim about", "f[sigma s_1]"),
    VERDICT("verdict", "A statement that", "holds, or fails"),
    WEIGHTS("weights", "Weights that are", "paper, changed, or probabilities"),
    DIAGRAM("diagram", "A diagram or a chain that is", "attached, passed, returned, or nonzero"),
    CHANGE("change", "Any change of", "x2, vertex, case, step, seed, …");

    private final String key;
    private final String title;
    private final String example;

    Goal(String key, String title, String example) {
        this.key = key;
        this.title = title;
        this.example = example;
    }

    /** Its name in files, which is promised to users. */
    public String key() {
        return key;
    }

    /** What the editor calls it. */
    public String title() {
        return title;
    }

    public String example() {
        return example;
    }
}
