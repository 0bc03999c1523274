package dev.cocomo.estimation.model;

import dev.cocomo.events.CalibrationDecision;
import dev.cocomo.events.Change;
import dev.cocomo.events.ModelState;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.inbox.EventHandler;
import dev.cocomo.kit.inbox.Received;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.model.parameters.ModelChoice;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns an accepted calibration into a model version, and an undone one into a version with the values it replaced. */
@Singleton
final class Adoptions implements EventHandler {
    private final Documents<Adoption> adoptions;
    private final ModelLibrary library;
    private final ModelEditor editor;

    Adoptions(Store store, ModelLibrary library, ModelEditor editor) {
        this.adoptions = store.open(Service.ESTIMATION, "adoptions", Adoption.class);
        this.library = library;
        this.editor = editor;
    }

    @Override
    public void handle(List<Received> batch) {
        batch.stream()
                .filter(received -> received.is(CalibrationDecision.TYPE))
                .forEach(received -> apply(received.body(CalibrationDecision.class)));
    }

    /** Every step may be repeated, so a crash between two of them is mended when the event comes again. */
    private void apply(CalibrationDecision decision) {
        Optional<Adoption> earlier = adoptions.value(decision.calibration());
        if (earlier.isPresent() && earlier.get().revision() >= decision.revision()) {
            return;
        }
        Optional<Adoption> inForce = earlier.filter(adoption -> !adoption.undone());
        Adoption adoption = inForce.filter(known -> !decision.accepted()
                        || known.model().equals(decision.fitted().id()))
                .orElseGet(() -> plan(decision, earlier.map(Adoption::revision).orElse(0L)));
        if (decision.accepted()) {
            adoptions.update(decision.calibration(), old -> adoption);
            adopt(decision);
        } else if (inForce.isPresent()) {
            undo(decision, adoption);
        }
        adoptions.update(decision.calibration(), old -> adoption.carriedOut(decision.revision(), !decision.accepted()));
    }

    private Adoption plan(CalibrationDecision decision, long revision) {
        String model = decision.fitted().id();
        String defaultModel = library.defaultModel().model();
        return new Adoption(
                revision,
                false,
                model,
                library.find(ModelChoice.following(model))
                        .map(state -> state.model().modelId())
                        .orElse(decision.base()),
                decision.makeDefault() && !defaultModel.equals(model) ? defaultModel : null);
    }

    private void adopt(CalibrationDecision decision) {
        Change change = decision.change().because("Accepted calibration " + decision.calibration());
        String model = decision.fitted().id();
        editor.revise(model, current -> new ModelState(decision.fitted(), change, decision.calibration()));
        if (decision.makeDefault()) {
            editor.makeDefault(model, change);
        }
    }

    /** Later work stands: values or a default that someone has changed since the acceptance are left alone. */
    private void undo(CalibrationDecision decision, Adoption adoption) {
        if (library.find(ModelChoice.following(adoption.model())).isEmpty()) {
            return;
        }
        Change change = decision.change().because("Undid calibration " + decision.calibration());
        ModelState restored = valuesBefore(decision.calibration(), adoption);
        ModelState newest = editor.revise(adoption.model(), found -> {
            ModelState current = found.orElseThrow();
            return decision.calibration().equals(current.calibration())
                    ? new ModelState(restored.model().withName(current.model().name()), change, restored.calibration())
                    : current;
        });
        String replacedDefault = adoption.replacedDefault();
        if (replacedDefault != null && newest.change().equals(change)) {
            editor.changeDefault(current -> current.equals(adoption.model()) ? replacedDefault : current, change);
        }
    }

    /** Goes back past the versions of any calibrations that have themselves been undone. */
    private ModelState valuesBefore(String calibration, Adoption adoption) {
        Set<String> visited = new HashSet<>(Set.of(calibration));
        ModelState state = library.get(ModelChoice.pinned(adoption.replaced()));
        while (state.calibration() != null && visited.add(state.calibration())) {
            Optional<Adoption> undone = adoptions.value(state.calibration()).filter(Adoption::undone);
            if (undone.isEmpty()) {
                break;
            }
            state = library.get(ModelChoice.pinned(undone.get().replaced()));
        }
        return state;
    }
}
