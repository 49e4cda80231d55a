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
 * Lets the app that a picture was shared with read it. An address ends in TIME/NAME, where the time
 * of sharing names the file and the name is for show.
 */
public final class PictureProvider extends ContentProvider {
  static final String TYPE = "image/png";

  /** An app may take its time to fetch a picture, so a few are kept. */
  private static final int PICTURES_KEPT = 3;

  static Uri add(Context context, String fileName, byte[] png) throws IOException {
    File[] pictures = oldestFirst(context);
    for (int index = 0; index <= pictures.length - PICTURES_KEPT; index++) {
      Files.delete(pictures[index].toPath());
    }
    // Later than the last, even if the clock has been put back.
    long last = pictures.length == 0 ? 0 : Long.parseLong(pictures[pictures.length - 1].getName());
    String time = Long.toString(Math.max(System.currentTimeMillis(), last + 1));
    Files.write(new File(folder(context), time).toPath(), png);
    Uri root = Uri.parse("content://app.halfstep.pictures");
    return root.buildUpon().appendPath(time).appendPath(fileName).build();
  }

  static void copyNewest(Context context, OutputStream output) throws IOException {
    File[] pictures = oldestFirst(context);
    if (pictures.length == 0) {
      throw new FileNotFoundException("the system has cleared it away");
    }
    Files.copy(pictures[pictures.length - 1].toPath(), output);
  }

  private static File folder(Context context) {
    return new File(context.getCacheDir(), "pictures");
  }

  private static File[] oldestFirst(Context context) throws IOException {
    File[] pictures = Files.createDirectories(folder(context).toPath()).toFile().listFiles();
    if (pictures == null) {
      throw new IOException("its folder cannot be read");
    }
    Arrays.sort(pictures);
    return pictures;
  }

  private File find(Uri picture) throws FileNotFoundException {
    List<String> path = picture.getPathSegments();
    if (path.size() == 2 && path.get(0).matches("[0-9]+")) {
      File file = new File(folder(getContext()), path.get(0));
      if (file.isFile()) {
        return file;
      }
    }
    throw new FileNotFoundException(picture.toString());
  }

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public String getType(Uri picture) {
    return TYPE;
  }

  @Override
  public ParcelFileDescriptor openFile(Uri picture, String mode) throws FileNotFoundException {
    return ParcelFileDescriptor.open(find(picture), ParcelFileDescriptor.MODE_READ_ONLY);
  }

  @Override
  public Cursor query(Uri picture, String[] columns, String where, String[] values, String order) {
    String[] known = {OpenableColumns.DISPLAY_NAME, OpenableColumns.SIZE};
    MatrixCursor cursor = new MatrixCursor(columns == null ? known : columns);
    try {
      long size = find(picture).length();
      cursor
          .newRow()
          .add(OpenableColumns.DISPLAY_NAME, picture.getLastPathSegment())
          .add(OpenableColumns.SIZE, size);
      return cursor;
    } catch (FileNotFoundException gone) {
      return cursor;
    }
  }

  @Override
  public Uri insert(Uri picture, ContentValues values) {
    throw readOnly();
  }

  @Override
  public int update(Uri picture, ContentValues values, String where, String[] arguments) {
    throw readOnly();
  }

  @Override
  public int delete(Uri picture, String where, String[] arguments) {
    throw readOnly();
  }

  private static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException("Shared pictures can only be read.");
  }
}
