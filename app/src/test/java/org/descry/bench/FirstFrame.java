package org.descry.bench;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.descry.app.ui.Palette;

/** Times a program from outside: from its start until the dark theme's background is on the screen, whole or in panes. */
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

    /** The seconds until one stretch of background shows, then until two do, and so on. */
    double[] seconds(ProcessBuilder program, int stretches) throws IOException {
        await(shown -> shown == 0);
        long start = System.nanoTime();
        Process process = program.start();
        try {
            double[] seconds = new double[stretches];
            for (int i = 0; i < stretches; i++) {
                int before = i;
                await(shown -> shown > before);
                seconds[i] = (System.nanoTime() - start) / 1e9;
            }
            return seconds;
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }

    private void await(IntPredicate wanted) throws IOException {
        for (long start = System.nanoTime(); !wanted.test(stretches()); robot.delay(POLL_MILLIS)) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new IOException("No window appeared, or another is in the middle of the screen.");
            }
        }
    }

    private int stretches() {
        int[] pixels = robot.createScreenCapture(middleRow).getRGB(0, 0, middleRow.width, 1, null, 0, middleRow.width);
        return (int) IntStream.range(0, pixels.length)
                .filter(x -> pixels[x] == background && (x == 0 || pixels[x - 1] != background))
                .count();
    }
}
