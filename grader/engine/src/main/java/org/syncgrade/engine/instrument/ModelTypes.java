package org.syncgrade.engine.instrument;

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
import org.syncgrade.engine.model.ReadWriteLockModel;
import org.syncgrade.engine.model.SemaphoreModel;
import org.syncgrade.engine.model.TaskModel;
import org.syncgrade.engine.model.ThreadLocalModel;

/** The classes that a controlled program gets models of. They are matched by their full names. */
final class ModelTypes {
  private static final Map<String, String> MODELS =
      Map.ofEntries(
          model("java/util/concurrent/locks/ReentrantLock", LockModel.class),
          model("java/util/concurrent/locks/ReentrantReadWriteLock", ReadWriteLockModel.class),
          model(
              "java/util/concurrent/locks/ReentrantReadWriteLock$ReadLock",
              ReadWriteLockModel.ReadLock.class),
          model(
              "java/util/concurrent/locks/ReentrantReadWriteLock$WriteLock",
              ReadWriteLockModel.WriteLock.class),
          model("java/util/concurrent/locks/LockSupport", ParkModel.class),
          model("java/util/concurrent/Semaphore", SemaphoreModel.class),
          model("java/lang/ThreadLocal", ThreadLocalModel.class),
          model("java/lang/InheritableThreadLocal", ThreadLocalModel.class),
          model("org/syncgrade/api/BinarySemaphore", BinarySemaphoreModel.class),
          model("org/syncgrade/api/MessageQueue", MessageQueueModel.class),
          model("org/syncgrade/api/Cpu", CpuModel.class),
          model("org/syncgrade/api/Task", TaskModel.class));

  static final Remapper REMAPPER = new SimpleRemapper(Opcodes.ASM9, withSeededGenerators());

  private ModelTypes() {}

  static boolean isModelled(String type) {
    return MODELS.containsKey(type);
  }

  static String substitute(String type) {
    return MODELS.getOrDefault(type, type);
  }

  private static Map.Entry<String, String> model(String type, Class<?> model) {
    return Map.entry(type, Type.getInternalName(model));
  }

  private static Map<String, String> withSeededGenerators() {
    Map<String, String> all = new HashMap<>(MODELS);
    all.put("java/util/concurrent/ThreadLocalRandom", "java/util/Random");
    all.put("java/security/SecureRandom", "java/util/Random");
    return all;
  }
}
