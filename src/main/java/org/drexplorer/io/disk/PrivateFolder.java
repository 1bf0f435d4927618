package org.drexplorer.io.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Set;

/** A folder that only this user can enter. Where the file system has no POSIX permissions, it inherits its parent's. */
public final class PrivateFolder {
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");

    private PrivateFolder() {}

    /** Makes it, or closes it to others. Refuses a link, and a folder that another user owns or could exchange. */
    public static void claim(Path folder) throws IOException {
        if (Files.isSymbolicLink(folder)) throw new IOException("it is a link");
        if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(folder);
            return;
        }
        Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
        UserPrincipal user = creatorIn(folder);
        UserPrincipal above = Files.getOwner(folder.toAbsolutePath().resolveSibling("."));
        if (!Files.getOwner(folder).equals(user)
                || !(above.equals(user) || above.getName().equals("root")))
            throw new IOException("it, or the folder above it, belongs to another user");
        if (!Files.getPosixFilePermissions(folder).equals(OWNER_ONLY))
            Files.setPosixFilePermissions(folder, OWNER_ONLY);
    }

    /** The user's name does not tell this on a network drive or in a container. */
    private static UserPrincipal creatorIn(Path folder) throws IOException {
        Path probe = Files.createTempFile(folder, ".dr-", ".part");
        try {
            return Files.getOwner(probe);
        } finally {
            Files.deleteIfExists(probe);
        }
    }
}
