package uturn.worksheet;

import uturn.model.Boundary;
import uturn.model.Calculator;
import uturn.model.Parameters;

/** Inputs that make sense. */
public record ValidInputs(Boundary boundary, Parameters parameters, int digits, boolean decimal) {
    public Calculator calculator() {
        return new Calculator(parameters, digits, decimal);
    }
}
