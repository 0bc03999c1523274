package dev.cocomo.embedded.store;

import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.wire.MongoWireProtocolHandler;
import de.bwaldvogel.mongo.wire.OpCode;
import de.bwaldvogel.mongo.wire.bson.BsonDecoder;
import de.bwaldvogel.mongo.wire.message.ClientRequest;
import de.bwaldvogel.mongo.wire.message.MessageHeader;
import de.bwaldvogel.mongo.wire.message.MongoMessage;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.MessageToByteEncoder;
import java.util.ArrayList;
import java.util.List;

/** MongoDB's OP_MSG, read and written as the library does, but with stored documents' bodies left {@link Unparsed}. */
final class Wire {
    private static final int OP_CODE_AT = 12;
    private static final int FLAGS_AT = 16;
    private static final int SECTIONS_AT = 20;

    private Wire() {}

    static final class Decoder extends MongoWireProtocolHandler {
        @Override
        protected ClientRequest decode(ChannelHandlerContext context, ByteBuf in) throws Exception {
            if (!isAWholePlainMessage(in)) {
                return super.decode(context, in);
            }
            ByteBuf message = in.readSlice(in.getIntLE(in.readerIndex()));
            MessageHeader header = new MessageHeader(message.readIntLE(), message.readIntLE(), message.readIntLE());
            message.readerIndex(SECTIONS_AT);
            Document command = new Document();
            Document sequences = new Document();
            while (message.isReadable()) {
                if (message.readByte() == MongoMessage.SECTION_KIND_BODY) {
                    command = BsonDecoder.decodeBson(message);
                } else {
                    ByteBuf section = message.readSlice(message.readIntLE() - Integer.BYTES);
                    String name = BsonDecoder.decodeCString(section);
                    sequences.put(name, readSequence(name, section));
                }
            }
            command.putAll(sequences);
            return new MongoMessage(context.channel(), header, command);
        }

        private static boolean isAWholePlainMessage(ByteBuf in) {
            int start = in.readerIndex();
            return in.readableBytes() >= SECTIONS_AT
                    && in.readableBytes() >= in.getIntLE(start)
                    && in.getIntLE(start + OP_CODE_AT) == OpCode.OP_MSG.getId()
                    && in.getIntLE(start + FLAGS_AT) == 0;
        }

        /** Documents to store are those of an insert, and the {@code u} of each update. */
        private static List<Document> readSequence(String name, ByteBuf in) {
            List<Document> documents = new ArrayList<>();
            while (in.isReadable()) {
                documents.add(
                        name.equals("documents")
                                ? Unparsed.readTop(in)
                                : Unparsed.read(
                                        in,
                                        (field, value) -> field.equals("u")
                                                ? Unparsed.readTop(value)
                                                : BsonDecoder.decodeBson(value)));
            }
            return documents;
        }
    }

    static final class Encoder extends MessageToByteEncoder<MongoMessage> {
        @Override
        protected void encode(ChannelHandlerContext context, MongoMessage message, ByteBuf out) {
            out.writeIntLE(0)
                    .writeIntLE(message.getHeader().getRequestID())
                    .writeIntLE(message.getHeader().getResponseTo())
                    .writeIntLE(OpCode.OP_MSG.getId())
                    .writeIntLE(message.getFlags())
                    .writeByte(MongoMessage.SECTION_KIND_BODY);
            try {
                Unparsed.write(message.getDocument(), out);
            } catch (RuntimeException e) {
                // The client would otherwise wait for an answer.
                var unused = context.close();
                throw e;
            }
            out.setIntLE(0, out.writerIndex());
        }
    }
}
