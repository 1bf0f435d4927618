package org.drexplorer.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.drexplorer.cli.Strangers;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class AutosaveTest {
    @TempDir
    Path folder;

    @Test
    void onlyTheOwnerCanEnterAndOldDataAreDropped() throws IOException {
        Path root = Files.createDirectory(folder.resolve("recovery"));
        Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwxrwxrwx"));
        Autosave copy = new Autosave(root.resolve("1-1"));
        copy.write(ScenarioFile.open("periodic", Strangers.series(folder.resolve("own.csv")), Settings.EMPTY));
        assertNotNull(copy.read().problem().data());
        for (Path level : List.of(root, copy.folder()))
            assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(level)));
        copy.write(ScenarioFile.open("mountains"));
        assertArrayEquals(
                new String[] {"recovered.toml"}, copy.folder().toFile().list());
    }

    @Test
    void aPlantedLinkIsNotWrittenOfferedOrEmptied() throws IOException {
        Path theirs = Strangers.scenario(folder.resolve("theirs/recovered.toml"), "d.csv");
        String before = Files.readString(theirs);
        Path root = Files.createDirectory(folder.resolve("recovery"));
        Autosave copy = new Autosave(Files.createSymbolicLink(root.resolve("1-1"), folder.resolve("theirs")));
        assertEquals(List.of(), Autosave.abandoned(root));
        assertThrows(FileTrouble.class, () -> copy.write(ScenarioFile.open("mountains")));
        copy.delete();
        assertEquals(before, Files.readString(theirs));
    }
}
