package org.firedamp.inventory.facility;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.Objects;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

@Entity
@jakarta.persistence.Table(name = "source")
class SourceRow {
    static final double USUAL_CH4_ERROR_PERCENTAGE_POINTS = 0.1;
    static final double USUAL_AIRFLOW_ERROR_M3_PER_MIN = 100;

    @Id
    private String id;

    private String name;

    @ManyToOne(optional = false)
    private FacilityRow facility;

    @Enumerated(EnumType.STRING)
    private SourceType type;

    private @Nullable Point position;
    private double leakPercent;

    @Column(name = "ch4_error_percentage_points")
    private double ch4ErrorPercentagePoints;

    @Column(name = "airflow_error_m3_per_min")
    private double airflowErrorM3PerMin;

    SourceRow() {}

    SourceRow(String id, FacilityRow facility, SourceRequest request) {
        if (request.type() == null) {
            throw Problem.unusable("'type' is required: ventilation-shaft, drainage-station or other.")
                    .parameter("type");
        }
        this.id = id;
        this.name = Fields.name(request.name());
        this.facility = facility;
        this.type = request.type();
        this.position = Places.point(request.lat(), request.lon());
        this.leakPercent = Fields.between("leakPercent", Objects.requireNonNullElse(request.leakPercent(), 0.0), 0, 99);
        this.ch4ErrorPercentagePoints = Fields.between(
                "ch4ErrorPercentagePoints",
                Objects.requireNonNullElse(request.ch4ErrorPercentagePoints(), USUAL_CH4_ERROR_PERCENTAGE_POINTS),
                0,
                100);
        this.airflowErrorM3PerMin = Fields.between(
                "airflowErrorM3PerMin",
                Objects.requireNonNullElse(request.airflowErrorM3PerMin(), USUAL_AIRFLOW_ERROR_M3_PER_MIN),
                0,
                100_000);
    }

    Source describe() {
        return new Source(
                id,
                name,
                facility.id(),
                type,
                Places.lat(position),
                Places.lon(position),
                facility.operator(),
                facility.simulated(),
                leakPercent,
                ch4ErrorPercentagePoints,
                airflowErrorM3PerMin);
    }
}
