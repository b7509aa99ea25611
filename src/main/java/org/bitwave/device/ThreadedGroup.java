package org.bitwave.device;

import com.aparapi.internal.kernel.IKernelBarrier;
import java.util.concurrent.Phaser;

/** Runs a work-group on the JVM with a thread for each member and real barriers. Self-checks need it. */
final class ThreadedGroup implements IKernelBarrier {
    private final Phaser phaser;

    private ThreadedGroup(int members) {
        phaser = new Phaser(members);
    }

    static void run(DeviceKernel kernel) {
        int members = kernel.grid.groupSize();
        ThreadedGroup group = new ThreadedGroup(members);
        try (Workers threads = new Workers(members)) {
            // No member can pass the first barrier alone, so each index gets a thread of its own.
            threads.loop(members, members, (member, slot) -> group.runMember(kernel, member));
        }
    }

    private void runMember(DeviceKernel kernel, int member) {
        try {
            DeviceKernel copy = KernelFields.forAnotherMember(kernel);
            copy.getKernelState().setLocalBarrier(this);
            for (int pass = 0; pass < kernel.grid.passes(); pass++) {
                copy.getKernelState().setPassId(pass);
                for (int item = 0; item < kernel.items; item++) {
                    copy.computeOnJvm(item, 0, member);
                    block();
                }
            }
        } finally {
            phaser.arriveAndDeregister();
        }
    }

    @Override
    public boolean block() {
        phaser.arriveAndAwaitAdvance();
        return true;
    }

    @Override
    public boolean isReleasable() {
        return false;
    }

    @Override
    public void cancelBarrier() {
        phaser.forceTermination();
    }

    @Override
    public void breakBarrier(Throwable cause) {
        phaser.forceTermination();
    }
}
