package org.firedamp.formats.netcdf;

import java.nio.file.Path;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.content.UnusableContentException;

/**
 * An open NetCDF file, for one thread. Its parts are read when they are asked for, so any method of its groups and
 * variables may throw {@link UnusableContentException} or {@link LimitExceededException}.
 */
public final class NetcdfFile implements AutoCloseable {
    private static final String HDF5 = "\u0089HDF\r\n\u001a\n";

    private final FileBytes bytes;
    private final Group root;

    private NetcdfFile(FileBytes bytes, Group root) {
        this.bytes = bytes;
        this.root = root;
    }

    /** Whether it starts as a NetCDF file does, even if it is damaged after that. */
    public static boolean recognises(Content content) {
        String head = content.head(4);
        return head.equals(HDF5.substring(0, 4)) || head.matches("CDF[\\x00-\\x08]");
    }

    public static NetcdfFile open(Path file, Limits limits) {
        FileBytes bytes = new FileBytes(file, limits);
        try {
            boolean classic = bytes.read(0, 1).get() == 'C';
            return new NetcdfFile(bytes, classic ? new ClassicGroup(bytes) : new Hdf5Structure(bytes).root());
        } catch (RuntimeException e) {
            bytes.close();
            throw e;
        }
    }

    public Group root() {
        return root;
    }

    @Override
    public void close() {
        bytes.close();
    }
}
