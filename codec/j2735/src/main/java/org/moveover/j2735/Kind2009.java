package org.moveover.j2735;

import com.beanit.asn1bean.ber.types.BerType;
import org.moveover.j2735.der.Acm;
import org.moveover.j2735.der.Eva;
import org.moveover.j2735.der.Rsa;
import org.moveover.j2735.der.Tim;

/** The messages of 2009 that we read, by the id in their first field. An EVA holds an RSA, and so stands before it. */
enum Kind2009 {
    TIM(16, "travelerInformation", Tim.class),
    EVA(5, "emergencyVehicleAlert", Eva.class),
    RSA(11, "roadSideAlert", Rsa.class),
    ACM(1, "alaCarteMessage", Acm.class);

    static final String EXPECTED = "must be that of a TIM, EVA, RSA or a la carte message";

    private final int id;
    private final String idName;
    private final Class<? extends BerType> bean;

    Kind2009(int id, String idName, Class<? extends BerType> bean) {
        this.id = id;
        this.idName = idName;
        this.bean = bean;
    }

    int id() {
        return id;
    }

    String idName() {
        return idName;
    }

    AsnType.Sequence type() {
        return BeanSchema.of(bean);
    }

    BerType newBean() {
        return BeanSchema.create(bean);
    }
}
