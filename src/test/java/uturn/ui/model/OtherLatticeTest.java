package uturn.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import uturn.ui.model.explore.ExploreModel;
import uturn.worksheet.Worksheet;

class OtherLatticeTest {
    private final Desk desk = new Desk("{'L': 3, 'mu': [2, -1]}");
    private final OtherLattice other = new OtherLattice(desk.session);

    @BeforeEach
    void follow() {
        desk.follow(new ExploreModel(desk.session)::refresh);
    }

    @Test
    void aParameterOrAHalfTypedFieldLeavesTheLattice() {
        desk.type("t", "2");
        assertThat(other.applies().get()).isFalse();
        desk.type("mu", "2, -");
        assertThat(other.applies().get()).isFalse();
    }

    @Test
    void itAppliesUntilEveryResultHasCome() {
        desk.type("L", "4");
        desk.type("t", "2");
        assertThat(other.applies().get()).isTrue();
        desk.jobs.cancel();
        desk.type("t", "3");
        assertThat(other.applies().get()).isTrue();
        desk.settle();
        desk.type("t", "4");
        assertThat(other.applies().get()).isFalse();
    }

    @Test
    void aTabRemembersTheLatticeThatItLastShowed() {
        desk.session.look(sheet -> sheet.with(Worksheet.Tab.RANDOM));
        desk.type("L", "4");
        desk.settle();
        desk.session.look(sheet -> sheet.with(Worksheet.Tab.EXPLORE));
        assertThat(other.applies().get()).isTrue();
    }
}
