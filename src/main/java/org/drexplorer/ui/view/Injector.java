package org.drexplorer.ui.view;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.Map;

/** Calls constructors with the {@link Shared} objects of one window as their arguments. For the JavaFX thread only. */
public final class Injector {
    private final Map<Class<?>, Object> shared = new HashMap<>();

    public Injector() {
        shared.put(Views.class, new Views(this));
    }

    /** Adds a shared object that cannot be made from other shared objects alone. */
    public <T> void add(Class<T> type, T instance) {
        shared.put(type, instance);
    }

    /** The window's one instance of a shared class. */
    public <T> T get(Class<T> type) {
        Object instance = shared.get(type);
        if (instance == null) {
            instance = create(type);
            shared.put(type, instance);
        }
        return type.cast(instance);
    }

    /** A new instance of a class that has one constructor. */
    <T> T create(Class<T> type) {
        Constructor<?> constructor = type.getDeclaredConstructors()[0];
        Class<?>[] needed = constructor.getParameterTypes();
        Object[] arguments = new Object[needed.length];
        for (int i = 0; i < needed.length; i++) arguments[i] = get(needed[i]);
        constructor.setAccessible(true);
        try {
            return type.cast(constructor.newInstance(arguments));
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type + " cannot be constructed", e);
        }
    }
}
