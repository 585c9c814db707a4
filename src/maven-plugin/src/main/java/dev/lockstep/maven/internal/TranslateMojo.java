package dev.lockstep.maven.internal;

import dev.lockstep.stepc.internal.Stepc;
import dev.lockstep.stepc.internal.StepcException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import javax.lang.model.SourceVersion;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;

/** Turns each {@code some_name.cl} into the class {@code SomeNameSteps}, which is compiled with the project. */
@Mojo(
        name = "translate",
        defaultPhase = LifecyclePhase.GENERATE_SOURCES,
        requiresDependencyCollection = ResolutionScope.COMPILE,
        threadSafe = true)
public final class TranslateMojo extends AbstractMojo {
    /** The folder of the {@code .cl} files and their headers. A subfolder becomes a subpackage. */
    @Parameter(defaultValue = "${project.basedir}/src/main/kernels")
    private File sourceDirectory;

    /** The package of the generated classes. */
    @Parameter(defaultValue = "${project.groupId}")
    private String packageName;

    @Parameter(defaultValue = "${project}", readonly = true)
    private MavenProject project;

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    private String version;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        requireSameLibrary();
        if (!sourceDirectory.isDirectory()) {
            throw new MojoFailureException(
                    "there is no folder " + sourceDirectory + "; put the .cl files there, or set <sourceDirectory>");
        }
        if (!SourceVersion.isName(packageName)) {
            throw new MojoFailureException("'" + packageName + "' cannot name a Java package; set <packageName>");
        }
        // The translator deletes what it did not write, so this folder is not the user's to choose.
        Path output = Path.of(project.getBuild().getDirectory(), "generated-sources", "lockstep");
        try {
            Stepc.translate(sourceDirectory.toPath(), output, packageName);
        } catch (StepcException mistake) {
            throw new MojoFailureException(
                    new File(sourceDirectory, mistake.file()) + ":" + mistake.line() + ": " + mistake.reason());
        } catch (IOException failure) {
            throw new MojoExecutionException("cannot translate " + sourceDirectory + ": " + failure, failure);
        }
        project.addCompileSourceRoot(output.toString());
    }

    /** Generated classes use the library's internals, which differ between versions. */
    private void requireSameLibrary() throws MojoFailureException {
        Artifact core = project.getArtifactMap().get("dev.lockstep:lockstep-core");
        if (core == null || !core.getBaseVersion().equals(version)) {
            throw new MojoFailureException("the project must depend on dev.lockstep:lockstep:" + version
                    + ", the plugin's own version" + (core == null ? "" : ", not on " + core.getBaseVersion()));
        }
    }
}
