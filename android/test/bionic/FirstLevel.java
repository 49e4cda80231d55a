import com.github.unidbg.AndroidEmulator;
import com.github.unidbg.Emulator;
import com.github.unidbg.Svc;
import com.github.unidbg.arm.Arm64Svc;
import com.github.unidbg.arm.ArmSvc;
import com.github.unidbg.linux.android.dvm.AbstractJni;
import com.github.unidbg.linux.android.dvm.BaseVM;
import com.github.unidbg.linux.android.dvm.DvmClass;
import com.github.unidbg.linux.android.dvm.DvmObject;
import com.github.unidbg.linux.android.dvm.StringObject;
import com.github.unidbg.linux.android.dvm.VM;
import com.github.unidbg.linux.android.dvm.VaList;
import com.github.unidbg.linux.android.dvm.VarArg;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.function.BooleanSupplier;
import unicorn.Arm64Const;

/** Plays the part of the activity for an ARM library, and wins its first level by a drag. */
public final class FirstLevel extends AbstractJni {
  private static final int DOWN = 0;
  private static final int MOVE = 1;
  private static final int UP = 2;
  private static final int FEEL_OF_A_WIN = 2;
  private static final long PATIENCE_NANOS = 600_000_000_000L;

  private final AndroidEmulator phone;
  private final VM vm;
  private final DvmClass game;
  private final File saves;
  private final int[] board = new int[4];
  private boolean hasWon;

  private FirstLevel(File folder, boolean is64Bit) {
    saves = new File(folder, "root/progress");
    phone = ArmPhone.start(is64Bit, saves.getParentFile());
    vm = phone.createDalvikVM();
    vm.setJni(this);
    allowEveryCast();
    vm.loadLibrary(new File(folder, "libhalfstep.so"), true).callJNI_OnLoad(phone);
    if (!is64Bit) {
      YieldSkipper.watch(phone.getBackend(), phone.getMemory().findModule("libhalfstep.so"));
    }
    game = vm.resolveClass("app/halfstep/Game");
  }

  public static void main(String[] arguments) {
    FirstLevel level = new FirstLevel(new File(arguments[0]), arguments[1].equals("64"));
    level.launch();
    level.await("the board", () -> level.board[2] > 0);
    level.dragTheTopRow();
    level.await("a win", () -> level.hasWon);
    level.await("the win to be saved", () -> level.save().contains("\"replay\":\"R1+0.5\""));
    level.await("drawing", () -> level.count("draws") > 0);
    System.out.println("Won and saved on bionic, in " + level.count("frames") + " frames.");
  }

  /** unidbg lacks JNI's IsAssignableFrom. */
  private void allowEveryCast() {
    Svc yes =
        phone.is64Bit()
            ? new Arm64Svc() {
              @Override
              public long handle(Emulator<?> emulator) {
                return VM.JNI_TRUE;
              }
            }
            : new ArmSvc() {
              @Override
              public long handle(Emulator<?> emulator) {
                return VM.JNI_TRUE;
              }
            };
    long slot = 11L * phone.getPointerSize();
    vm.getJNIEnv().getPointer(0).setPointer(slot, phone.getSvcMemory().registerSvc(yes));
  }

  private void launch() {
    DvmObject<?> host = vm.resolveClass("app/halfstep/Host").newObject(null);
    DvmClass miniquad = vm.resolveClass("quad_native/QuadNative");
    String surface = "(Landroid/view/Surface;";
    game.callStaticJniMethod(
        phone, "connect(Ljava/lang/Object;Ljava/lang/String;)V", host, "/progress");
    miniquad.callStaticJniMethod(phone, "activityOnCreate(Ljava/lang/Object;)V", host);
    miniquad.callStaticJniMethod(phone, "surfaceOnSurfaceCreated" + surface + ")V", host);
    miniquad.callStaticJniMethod(
        phone, "surfaceOnSurfaceChanged" + surface + "II)V", host, 360, 740);
    game.callStaticJniMethod(phone, "setHasSurface(Z)V", true);
  }

  private void dragTheTopRow() {
    float tile = (board[2] - board[0]) / 3f;
    float x = board[0] + tile / 2;
    float y = board[1] + tile / 2;
    touch(DOWN, x, y, 0);
    for (int step = 1; step <= 4; step++) {
      touch(MOVE, x + tile * step / 8, y, 40 * step);
    }
    // The rest before the lift keeps it from being a flick.
    touch(UP, x + tile / 2, y, 400);
  }

  /** unidbg passes every argument as an integer, so the floats are placed here. */
  private void touch(int phase, float x, float y, int millis) {
    String touch = "touch(IIFFJ)V";
    int nanos = millis * 1_000_000;
    if (phone.is64Bit()) {
      phone.getBackend().reg_write_vector(Arm64Const.UC_ARM64_REG_Q0, vectorOf(x));
      phone.getBackend().reg_write_vector(Arm64Const.UC_ARM64_REG_Q1, vectorOf(y));
      game.callStaticJniMethod(phone, touch, 0, phase, (long) nanos);
    } else {
      game.callStaticJniMethod(
          phone, touch, 0, phase, Float.floatToIntBits(x), Float.floatToIntBits(y), nanos, 0);
    }
  }

  private static byte[] vectorOf(float value) {
    return ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN).putFloat(value).array();
  }

  private void await(String what, BooleanSupplier hasHappened) {
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    while (!hasHappened.getAsBoolean()) {
      game.callStaticJniMethod(phone, "refresh()V");
      call("libc.so", "sched_yield");
      if (count("errors") > 0 || System.nanoTime() > deadline) {
        throw new AssertionError("waiting for " + what);
      }
    }
  }

  private String save() {
    try {
      return Files.readString(saves.toPath().resolve("progress.json"));
    } catch (IOException notYet) {
      return "";
    }
  }

  private int call(String library, String function) {
    return phone.getMemory().findModule(library).callFunction(phone, function).intValue();
  }

  private int count(String what) {
    return call("libEGL.so", "count_" + what);
  }

  /** miniquad's own calls, which need no answer. */
  @Override
  public void callVoidMethod(BaseVM vm, DvmObject<?> host, String method, VarArg arguments) {}

  @Override
  public void callVoidMethodV(BaseVM vm, DvmObject<?> host, String method, VaList arguments) {
    if (method.contains("->reserveSwipes(")) {
      for (int edge = 0; edge < board.length; edge++) {
        board[edge] = arguments.getIntArg(edge);
      }
    }
    hasWon |= method.contains("->haptic(") && arguments.getIntArg(0) == FEEL_OF_A_WIN;
  }

  @Override
  public int callIntMethodV(BaseVM vm, DvmObject<?> host, String method, VaList arguments) {
    return method.contains("->epochDay(")
        ? 20_000
        : super.callIntMethodV(vm, host, method, arguments);
  }

  @Override
  public DvmObject<?> callObjectMethodV(
      BaseVM vm, DvmObject<?> host, String method, VaList arguments) {
    if (method.contains("->languages(")) {
      return new StringObject(vm, "en-US");
    }
    return method.contains("->getContextClassLoader(")
        ? null
        : super.callObjectMethodV(vm, host, method, arguments);
  }

  /** The jni crate looks for a class through the thread's loader first. */
  @Override
  public DvmObject<?> callStaticObjectMethodV(
      BaseVM vm, DvmClass owner, String method, VaList arguments) {
    if (method.contains("->forName(")) {
      return vm.resolveClass(arguments.<StringObject>getObjectArg(0).getValue().replace('.', '/'));
    }
    return method.contains("->currentThread(")
        ? owner.newObject(null)
        : super.callStaticObjectMethodV(vm, owner, method, arguments);
  }
}
