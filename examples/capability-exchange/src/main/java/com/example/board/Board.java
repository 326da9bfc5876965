package com.example.board;

import example.whiteboard.Canvas;
import example.whiteboard.ObjectFactory;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sdpng.jaxb.Sdpng;
import org.sdpng.model.Description;
import org.sdpng.negotiation.Collapser;
import org.sdpng.xml.SdpngBinding;
import org.sdpng.xml.SdpngXml;

/** Narrows the tablet's canvas, collapses the three devices, and prints what they share. */
public final class Board {
  private static final SdpngBinding BINDING =
      SdpngBinding.standard().withPackage(ObjectFactory.class);

  private Board() {}

  /** Runs in the folder that holds the three descriptions. */
  public static void main(String[] arguments) throws IOException {
    Sdpng tree = BINDING.toTree(read("tablet.xml")).value();
    tree.getCap().getDefinitions(Canvas.class).get(0).getWidth().setMax(new BigDecimal(1600));
    Description tablet = BINDING.toDescription(tree).value();

    List<Description> parties = List.of(read("wall.xml"), read("laptop.xml"), tablet);
    Description common = Collapser.standard().collapse(parties).value().description();

    for (Canvas canvas : BINDING.toTree(common).value().getCap().getDefinitions(Canvas.class)) {
      System.out.printf(
          "%s canvas, %s to %s wide, with the tools: %s%n",
          canvas.getModel().getValue(),
          canvas.getWidth().getMin(),
          canvas.getWidth().getMax(),
          canvas.getTools() == null ? "none" : canvas.getTools().getValue());
    }
  }

  private static Description read(String file) throws IOException {
    return SdpngXml.standard().read(Files.readAllBytes(Path.of(file))).value();
  }
}
