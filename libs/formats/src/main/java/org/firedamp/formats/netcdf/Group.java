package org.firedamp.formats.netcdf;

import java.util.List;
import java.util.Optional;

/** Variables and further groups. A classic file is one group. */
public abstract sealed class Group permits ClassicGroup, Hdf5Group {
    Group() {}

    public abstract Attributes attributes();

    public abstract List<Variable> variables();

    public abstract List<Group> groups();

    /** Empty for the root. */
    public abstract String name();

    /** By its name, or by a path from here such as {@code PRODUCT/latitude}. */
    public Optional<Variable> variable(String path) {
        int slash = path.lastIndexOf('/');
        return group(path.substring(0, Math.max(slash, 0))).flatMap(group -> group.own(path.substring(slash + 1)));
    }

    public Optional<Group> group(String path) {
        Optional<Group> found = Optional.of(this);
        for (String name : path.split("/", -1)) {
            if (!name.isEmpty()) {
                found = found.flatMap(parent -> parent.groups().stream()
                        .filter(group -> group.name().equals(name))
                        .findFirst());
            }
        }
        return found;
    }

    abstract Optional<Variable> own(String name);
}
