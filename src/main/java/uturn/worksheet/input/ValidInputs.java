package uturn.worksheet.input;

import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.Parameters;

/** Inputs that make sense. */
public record ValidInputs(Boundary boundary, Parameters parameters, int digits, boolean decimal) {
    public Calculator calculator() {
        return new Calculator(parameters, digits, decimal);
    }
}
