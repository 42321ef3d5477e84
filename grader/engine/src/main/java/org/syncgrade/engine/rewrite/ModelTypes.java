package org.syncgrade.engine.rewrite;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.syncgrade.engine.model.BinarySemaphoreModel;
import org.syncgrade.engine.model.CpuModel;
import org.syncgrade.engine.model.LockModel;
import org.syncgrade.engine.model.MessageQueueModel;
import org.syncgrade.engine.model.ParkModel;
import org.syncgrade.engine.model.SemaphoreModel;
import org.syncgrade.engine.model.TaskModel;
import org.syncgrade.engine.model.ThreadLocalModel;

/** The classes that a controlled program gets models of. They are matched by their full names. */
final class ModelTypes {
  private static final Map<String, String> MODELS =
      Map.of(
          "java/util/concurrent/locks/ReentrantLock", Type.getInternalName(LockModel.class),
          "java/util/concurrent/locks/LockSupport", Type.getInternalName(ParkModel.class),
          "java/util/concurrent/Semaphore", Type.getInternalName(SemaphoreModel.class),
          "java/lang/ThreadLocal", Type.getInternalName(ThreadLocalModel.class),
          "java/lang/InheritableThreadLocal", Type.getInternalName(ThreadLocalModel.class),
          "org/syncgrade/api/BinarySemaphore", Type.getInternalName(BinarySemaphoreModel.class),
          "org/syncgrade/api/MessageQueue", Type.getInternalName(MessageQueueModel.class),
          "org/syncgrade/api/Cpu", Type.getInternalName(CpuModel.class),
          "org/syncgrade/api/Task", Type.getInternalName(TaskModel.class));

  static final Remapper REMAPPER = new SimpleRemapper(Opcodes.ASM9, withSeededGenerators());

  private ModelTypes() {}

  static boolean isModelled(String type) {
    return MODELS.containsKey(type);
  }

  private static Map<String, String> withSeededGenerators() {
    Map<String, String> all = new HashMap<>(MODELS);
    all.put("java/util/concurrent/ThreadLocalRandom", "java/util/Random");
    all.put("java/security/SecureRandom", "java/util/Random");
    return all;
  }
}
