/** Uses the three libraries. The model comes with each of them. */
module com.example.call {
  requires org.sdpng.bridge;
  requires org.sdpng.negotiation;
  requires org.sdpng.pipeline;
}
