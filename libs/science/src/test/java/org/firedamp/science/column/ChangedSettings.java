package org.firedamp.science.column;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;

/** Copies a settings record with one parameter changed. */
public final class ChangedSettings {
    private ChangedSettings() {}

    @SuppressWarnings("unchecked")
    public static <R extends Record> R with(R settings, String name, Object value) {
        RecordComponent[] parts = settings.getClass().getRecordComponents();
        Object[] values = new Object[parts.length];
        try {
            for (int i = 0; i < parts.length; i++) {
                values[i] = parts[i].getAccessor().invoke(settings);
            }
            values[Arrays.stream(parts).map(RecordComponent::getName).toList().indexOf(name)] = value;
            return (R) settings.getClass().getConstructors()[0].newInstance(values);
        } catch (InvocationTargetException refused) {
            throw (RuntimeException) refused.getCause();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
