package org.bitwave.device;

import com.aparapi.Kernel;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** The fields of one kernel class, for copying arguments and for giving each JVM thread memory of its own. */
final class KernelFields {
    private static final ClassValue<KernelFields> BY_CLASS = new ClassValue<>() {
        @Override
        protected KernelFields computeValue(Class<?> type) {
            return new KernelFields(type);
        }
    };

    private final List<Field> all = new ArrayList<>();
    private final List<Field> perGroup = new ArrayList<>();
    private final List<Field> perWorkItem = new ArrayList<>();

    private KernelFields(Class<?> kernelClass) {
        for (Class<?> type = kernelClass; type != Kernel.class; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers())) {
                    continue;
                }
                field.setAccessible(true);
                all.add(field);
                if (field.isAnnotationPresent(Kernel.Local.class)) {
                    perGroup.add(field);
                } else if (field.isAnnotationPresent(Kernel.PrivateMemorySpace.class)) {
                    perWorkItem.add(field);
                }
            }
        }
    }

    static void copyArguments(DeviceKernel from, DeviceKernel to) {
        try {
            for (Field field : BY_CLASS.get(from.getClass()).all) {
                field.set(to, field.get(from));
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A copy with local and private arrays of its own. */
    static DeviceKernel forAnotherGroup(DeviceKernel kernel) {
        DeviceKernel copy = forAnotherMember(kernel);
        renew(BY_CLASS.get(kernel.getClass()).perGroup, copy);
        return copy;
    }

    /** A copy with private arrays of its own, which shares the local ones. */
    static DeviceKernel forAnotherMember(DeviceKernel kernel) {
        DeviceKernel copy = kernel.shallowCopy();
        renew(BY_CLASS.get(kernel.getClass()).perWorkItem, copy);
        return copy;
    }

    private static void renew(List<Field> arrays, DeviceKernel kernel) {
        try {
            for (Field field : arrays) {
                int length = Array.getLength(field.get(kernel));
                field.set(kernel, Array.newInstance(field.getType().getComponentType(), length));
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
