package app.halfstep;

import android.content.ContentProvider;
import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import android.provider.OpenableColumns;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;

/**
 * Lets the app that a file was shared with read it. An address ends in TIME/NAME, where the time of
 * sharing names the file, and the name gives its type.
 */
public final class SharedFiles extends ContentProvider {
  /** An app may take its time to fetch a file, so a few are kept. */
  private static final int FILES_KEPT = 3;

  static Uri add(Context context, String fileName, byte[] bytes) throws IOException {
    File[] files = oldestFirst(context);
    for (int index = 0; index <= files.length - FILES_KEPT; index++) {
      Files.delete(files[index].toPath());
    }
    // Later than the last, even if the clock has been put back.
    long last = files.length == 0 ? 0 : Long.parseLong(files[files.length - 1].getName());
    String time = Long.toString(Math.max(System.currentTimeMillis(), last + 1));
    Files.write(new File(folder(context), time).toPath(), bytes);
    Uri root = Uri.parse("content://" + context.getPackageName() + ".files");
    return root.buildUpon().appendPath(time).appendPath(fileName).build();
  }

  static void copyNewest(Context context, OutputStream output) throws IOException {
    File[] files = oldestFirst(context);
    if (files.length == 0) {
      throw new Refusal(new Phrase("cause-no-file"));
    }
    Files.copy(files[files.length - 1].toPath(), output);
  }

  private static File folder(Context context) {
    return new File(context.getCacheDir(), "shared");
  }

  private static File[] oldestFirst(Context context) throws IOException {
    File[] files = Files.createDirectories(folder(context).toPath()).toFile().listFiles();
    if (files == null) {
      throw new IOException("its folder cannot be read");
    }
    Arrays.sort(files);
    return files;
  }

  private File find(Uri address) throws FileNotFoundException {
    List<String> path = address.getPathSegments();
    if (path.size() == 2 && path.get(0).matches("[0-9]+")) {
      File file = new File(folder(getContext()), path.get(0));
      if (file.isFile()) {
        return file;
      }
    }
    throw new FileNotFoundException(address.toString());
  }

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public String getType(Uri address) {
    return FileKind.of(String.valueOf(address.getLastPathSegment())).mediaType;
  }

  @Override
  public ParcelFileDescriptor openFile(Uri address, String mode) throws FileNotFoundException {
    return ParcelFileDescriptor.open(find(address), ParcelFileDescriptor.MODE_READ_ONLY);
  }

  @Override
  public Cursor query(Uri address, String[] columns, String where, String[] values, String order) {
    String[] known = {OpenableColumns.DISPLAY_NAME, OpenableColumns.SIZE};
    MatrixCursor cursor = new MatrixCursor(columns == null ? known : columns);
    try {
      long size = find(address).length();
      cursor
          .newRow()
          .add(OpenableColumns.DISPLAY_NAME, address.getLastPathSegment())
          .add(OpenableColumns.SIZE, size);
      return cursor;
    } catch (FileNotFoundException gone) {
      return cursor;
    }
  }

  @Override
  public Uri insert(Uri address, ContentValues values) {
    throw readOnly();
  }

  @Override
  public int update(Uri address, ContentValues values, String where, String[] arguments) {
    throw readOnly();
  }

  @Override
  public int delete(Uri address, String where, String[] arguments) {
    throw readOnly();
  }

  private static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException("Shared files can only be read.");
  }
}
