/** Uses sdpng. Its one module brings the others. */
module com.example.call {
  requires org.sdpng;
}
