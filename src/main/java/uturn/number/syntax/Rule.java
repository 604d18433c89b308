package uturn.number.syntax;

import java.util.List;
import java.util.regex.Pattern;

/** One spelling, and what it is rewritten to. */
record Rule(Pattern pattern, String template) {
    Rule(String regex, String template) {
        this(Pattern.compile(regex), template);
    }

    static void apply(List<Rule> rules, Respelled text) {
        rules.forEach(rule -> text.replace(rule.pattern, rule.template));
    }
}
