package org.sdpng.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import net.sf.saxon.om.NamePool;
import net.sf.saxon.om.NamespaceUri;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;

/** A pipeline that is kept must not fill up with the names of its inputs. */
class LastingTest {
  @TempDir Path folder;

  private static Description foreign(int count, IntFunction<QName> name) {
    Feature[] features =
        IntStream.range(0, count)
            .mapToObj(i -> Feature.of(name.apply(i), "1"))
            .toArray(Feature[]::new);
    return Description.builder()
        .capability(Definition.of(new QName("urn:example:x", "thing"), features).withName("thing"))
        .build();
  }

  private static Object field(Object owner, Class<?> type, String name)
      throws ReflectiveOperationException {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }

  private static Trees trees(Pipeline pipeline) throws ReflectiveOperationException {
    return ((CompiledChain)
            ((AtomicReference<?>) field(pipeline, Pipeline.class, "compiled")).get())
        .trees();
  }

  @Test
  void namesAreForgottenAndTheStylesheetIsNotReadAgain() throws Exception {
    Path sheet =
        StepSamples.stylesheet(folder.resolve("copy.xsl"), "<xsl:import href='sdpng.xsl'/>");
    Pipeline pipeline = Pipeline.of(sheet.toString());
    Files.delete(sheet);
    Trees first = trees(pipeline);
    Description many = foreign(21_000, i -> new QName("urn:example:x", "f" + i));
    assertEquals(many.capabilities(), pipeline.apply(many).value().capabilities());
    assertTrue(first.isCrowded());
    assertFalse(trees(pipeline).isCrowded());
    assertEquals(
        StepSamples.BROWSER,
        StepSamples.sdp(pipeline.apply(StepSamples.description(StepSamples.BROWSER)).value()));
  }

  @Test
  void aRunRecoversWhenAnotherHasUsedUpTheNames() throws Exception {
    Pipeline pipeline = Pipeline.of("next-version");
    NamePool pool = trees(pipeline).configuration().getNamePool();
    assertThrows(
        NamePool.NamePoolLimitException.class,
        () ->
            IntStream.range(0, 1 << 20)
                .forEach(i -> pool.allocateFingerprint(NamespaceUri.NULL, "n" + i)));
    String result =
        StepSamples.sdp(pipeline.apply(StepSamples.description(StepSamples.BROWSER)).value());
    assertEquals(StepSamples.BROWSER.replace("7001 2", "7001 3"), result);
    assertFalse(trees(pipeline).isCrowded());
  }

  /** This spends the process's budget, which changes nothing that another test can see. */
  @Test
  void namespacesPassThroughWithoutBeingKept() throws Exception {
    String rule = "<xsl:import href='sdpng.xsl'/><xsl:template match='Q{urn:example:late}drop'/>";
    Pipeline pipeline =
        Pipeline.of(StepSamples.stylesheet(folder.resolve("rule.xsl"), rule).toString());
    Map<?, ?> kept = (Map<?, ?>) field(null, NamespaceUri.class, "stringToNamespaceUri");
    int before = 0;
    for (int round = 0; round < 5; round++) {
      String start = "urn:example:" + round + ":a&b:" + "x".repeat(800);
      Description many = foreign(600, i -> new QName(start + i, "f"));
      before = kept.size();
      assertEquals(many.capabilities(), pipeline.apply(many).value().capabilities());
    }
    assertTrue(kept.size() - before < 300, "only aliases are new");
    Description late = foreign(1, i -> new QName("urn:example:late", "drop"));
    assertEquals(List.of(), pipeline.apply(late).value().capabilities().get(0).features());
  }
}
