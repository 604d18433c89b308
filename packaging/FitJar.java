import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Copies a multi-release jar as this Java sees it, for a package that holds this Java. The class cache leaves out
 * classes that exist only under META-INF/versions. The copy is not compressed, because the package is.
 */
final class FitJar {
    private FitJar() {}

    public static void main(String[] args) throws IOException {
        try (JarFile in = new JarFile(new File(args[0]), false, ZipFile.OPEN_READ, Runtime.version());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(new FileOutputStream(args[1])))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (JarEntry entry : in.versionedStream().toList()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                in.getInputStream(entry).transferTo(out);
            }
        }
    }
}
