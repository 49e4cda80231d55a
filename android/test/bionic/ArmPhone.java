import com.github.unidbg.AndroidEmulator;
import com.github.unidbg.Emulator;
import com.github.unidbg.arm.backend.Unicorn2Factory;
import com.github.unidbg.arm.context.RegisterContext;
import com.github.unidbg.debugger.Debugger;
import com.github.unidbg.file.linux.AndroidFileIO;
import com.github.unidbg.linux.ARM32SyscallHandler;
import com.github.unidbg.linux.ARM64SyscallHandler;
import com.github.unidbg.linux.android.AndroidARM64Emulator;
import com.github.unidbg.linux.android.AndroidARMEmulator;
import com.github.unidbg.linux.android.AndroidResolver;
import com.github.unidbg.linux.thread.FutexIndefinitelyWaiter;
import com.github.unidbg.memory.SvcMemory;
import com.github.unidbg.thread.ThreadContextSwitchException;
import com.github.unidbg.unix.UnixSyscallHandler;
import com.sun.jna.Pointer;
import java.io.File;
import java.util.List;
import unicorn.Arm64Const;
import unicorn.ArmConst;

/**
 * An ARM processor with Android 6's libc. A thread runs until it waits or yields. Each kernel adds
 * the system calls of Rust's standard library that unidbg lacks.
 */
final class ArmPhone {
  private static final int FUTEX_WAIT_BITSET = 9;

  private ArmPhone() {}

  static AndroidEmulator start(boolean is64Bit, File root) {
    AndroidEmulator phone = is64Bit ? new Of64Bits(root) : new Of32Bits(root);
    phone.getMemory().setLibraryResolver(new AndroidResolver(23));
    phone.getSyscallHandler().setEnableThreadDispatcher(true);
    phone.getSyscallHandler().setVerbose(false);
    return phone;
  }

  /** At a fault unidbg would wait for a debugger's commands, and then carry on. */
  private static AssertionError fault(Emulator<?> phone) {
    return new AssertionError("a fault at " + phone.getContext().getPCPointer());
  }

  /** Has fsync and clock_nanosleep succeed at once. */
  private static boolean skipWait(Emulator<?> phone, int number) {
    if (!(phone.is64Bit() ? List.of(82, 115) : List.of(118, 265)).contains(number)) {
      throw new UnsupportedOperationException("system call " + number);
    }
    int result = phone.is64Bit() ? Arm64Const.UC_ARM64_REG_X0 : ArmConst.UC_ARM_REG_R0;
    phone.getBackend().reg_write(result, 0);
    return true;
  }

  /** Returns only from a futex call that unidbg knows. */
  private static void waitIfBitset(Emulator<?> phone) {
    RegisterContext call = phone.getContext();
    if ((call.getIntArg(1) & 0x7f) != FUTEX_WAIT_BITSET) {
      return;
    }
    // A wait with a time limit ends at once, as any wait may.
    if (call.getPointerArg(3) == null) {
      Pointer word = call.getPointerArg(0);
      FutexIndefinitelyWaiter waiter = new FutexIndefinitelyWaiter(word, call.getIntArg(2));
      phone.getThreadDispatcher().getRunningTask().setWaiter(phone, waiter);
    }
    throw new ThreadContextSwitchException().setReturnValue(0);
  }

  private static final class Of64Bits extends AndroidARM64Emulator {
    Of64Bits(File root) {
      super("app.halfstep", root, List.of(new Unicorn2Factory(false)));
    }

    @Override
    public Debugger attach() {
      throw fault(this);
    }

    @Override
    protected UnixSyscallHandler<AndroidFileIO> createSyscallHandler(SvcMemory memory) {
      return new ARM64SyscallHandler(memory) {
        @Override
        protected boolean handleUnknownSyscall(Emulator<?> phone, int number) {
          return skipWait(phone, number);
        }

        @Override
        protected int futex(Emulator<?> phone) {
          waitIfBitset(phone);
          return super.futex(phone);
        }
      };
    }
  }

  private static final class Of32Bits extends AndroidARMEmulator {
    Of32Bits(File root) {
      super("app.halfstep", root, List.of(new Unicorn2Factory(false)));
    }

    @Override
    public Debugger attach() {
      throw fault(this);
    }

    @Override
    protected UnixSyscallHandler<AndroidFileIO> createSyscallHandler(SvcMemory memory) {
      return new ARM32SyscallHandler(memory) {
        @Override
        protected boolean handleUnknownSyscall(Emulator<?> phone, int number) {
          return skipWait(phone, number);
        }

        @Override
        protected int futex(Emulator<?> phone) {
          waitIfBitset(phone);
          return super.futex(phone);
        }
      };
    }
  }
}
