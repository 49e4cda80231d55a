import com.github.unidbg.Module;
import com.github.unidbg.arm.backend.Backend;
import com.github.unidbg.arm.backend.CodeHook;
import com.github.unidbg.arm.backend.UnHook;
import com.github.unidbg.memory.MemRegion;
import unicorn.ArmConst;
import unicorn.UnicornConst;

/** Steps over the YIELD of a spinning lock, which the 32-bit emulator takes for a fault. */
final class YieldSkipper implements CodeHook {
  private static final int THUMB = 1;

  /** The same bytes inside another instruction are hooked too, but never reached. */
  static void watch(Backend backend, Module library) {
    for (MemRegion region : library.getRegions()) {
      if ((region.perms & UnicornConst.UC_PROT_EXEC) == 0) {
        continue;
      }
      byte[] code = backend.mem_read(region.begin, region.end - region.begin);
      for (int at = 0; at + 1 < code.length; at += 2) {
        if (code[at] == 0x10 && code[at + 1] == (byte) 0xbf) {
          backend.hook_add_new(new YieldSkipper(), region.begin + at, region.begin + at, null);
        }
      }
    }
  }

  @Override
  public void hook(Backend backend, long address, int size, Object unused) {
    backend.reg_write(ArmConst.UC_ARM_REG_PC, (address + size) | THUMB);
  }

  @Override
  public void onAttach(UnHook unused) {}

  @Override
  public void detach() {}
}
