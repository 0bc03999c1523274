package dev.cocomo.cli.input;

import dev.cocomo.model.input.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a file that is named on the command line, where {@code -} is standard input. */
public final class InputFiles {
    private InputFiles() {}

    public static byte[] read(String name, int mostBytes) {
        try (InputStream in = name.equals("-") ? System.in : Files.newInputStream(Path.of(name))) {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw new InvalidInputException(
                        name, "is larger than " + (mostBytes >> 20) + " MiB, which is the limit");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InvalidInputException(name, "there is no such file");
        } catch (AccessDeniedException e) {
            throw new InvalidInputException(name, "permission to read it was denied");
        } catch (IOException | InvalidPathException e) {
            throw new InvalidInputException(name, "cannot be read: " + e.getMessage());
        }
    }
}
