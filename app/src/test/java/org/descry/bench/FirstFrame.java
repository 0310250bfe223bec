package org.descry.bench;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.descry.app.ui.Palette;

/** Times a program from outside: from its start until the dark theme's background is on the screen. */
final class FirstFrame {
    private static final int POLL_MILLIS = 5;
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(1);

    private final Robot robot = new Robot();
    private final Rectangle middleRow =
            new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
    private final int background;

    FirstFrame() throws AWTException {
        middleRow.setBounds(0, middleRow.height / 2, middleRow.width, 1);
        Color color = Palette.of(true).background();
        background =
                new java.awt.Color((float) color.getRed(), (float) color.getGreen(), (float) color.getBlue()).getRGB();
    }

    double seconds(ProcessBuilder program) throws IOException {
        await(false);
        long start = System.nanoTime();
        Process process = program.start();
        try {
            await(true);
            return (System.nanoTime() - start) / 1e9;
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }

    private void await(boolean shown) throws IOException {
        for (long start = System.nanoTime(); isShown() != shown; robot.delay(POLL_MILLIS)) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new IOException(shown ? "No window appeared." : "Close the window in the middle of the screen.");
            }
        }
    }

    private boolean isShown() {
        int[] pixels = robot.createScreenCapture(middleRow).getRGB(0, 0, middleRow.width, 1, null, 0, middleRow.width);
        return IntStream.of(pixels).anyMatch(pixel -> pixel == background);
    }
}
